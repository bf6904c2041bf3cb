/**
 * A region sets an arbitrary backdrop, and moves the cheekbones and jaw by a hair's breadth. It has
 * no say in skin, eyes, nose, lips, hair or dress, so that no drawing is a picture of a people.
 */
export const REGIONS = {
  Nordic: { backdrop: '#f0a898', cheek: -0.5, jaw: 0.5 },
  Mediterranean: { backdrop: '#a5cdb4', cheek: -0.5, jaw: -0.5 },
  Slavic: { backdrop: '#f0cd7e', cheek: 1, jaw: 0 },
  'East-Asian': { backdrop: '#9dc3e6', cheek: 0.5, jaw: 0 },
  'Southeast-Asian': { backdrop: '#c6b4e3', cheek: 0.5, jaw: -0.5 },
  'South-Asian': { backdrop: '#8ecfcb', cheek: 0, jaw: -0.5 },
  'West-African': { backdrop: '#b1bbee', cheek: 0.5, jaw: 0.5 },
  'East-African': { backdrop: '#efb3c1', cheek: 0, jaw: -1 },
  'Native-American': { backdrop: '#b3dbe6', cheek: 1, jaw: 0.5 },
  Polynesian: { backdrop: '#c7d493', cheek: 0.5, jaw: 1 },
  'Middle-Eastern': { backdrop: '#d9b2d5', cheek: 0, jaw: 0.5 },
  'Central-Asian': { backdrop: '#e6c9a0', cheek: 1, jaw: -0.5 },
  'Celtic-features': { backdrop: '#b4c1cf', cheek: -0.5, jaw: 0 },
  Turkish: { backdrop: '#b6e0c6', cheek: 0, jaw: 0 },
};
